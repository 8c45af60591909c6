const editor = document.querySelector('dn-editor');
const drawing = document.querySelector('dn-drawing');
const diff = document.querySelector('dn-diff');

function follow() {
  const { standard } = editor;
  if (!standard) return;
  drawing.standard = standard;
  diff.to = standard;
}
editor.addEventListener('dn-open', follow);
editor.addEventListener('dn-change', follow);
follow();

drawing.addEventListener('dn-select', ({ detail: { selection } }) => {
  document.querySelector('#picked').value = selection?.text
    ? `${selection.id}: ${selection.text}`
    : 'Click a dimension.';
});

editor.form.addEventListener('submit', (event) => {
  event.preventDefault();
  const text = new FormData(editor.form).get('standard');
  document.querySelector('#sent').value = `A real portal would now store these ${text.length} characters.`;
});
