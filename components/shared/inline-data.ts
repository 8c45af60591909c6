/** The text of a `<script type="application/json">` in an element. It needs no fetch, and no policy forbids it. */
export async function inlineData(host: Element, slot?: string): Promise<string | undefined> {
  // A script in the head defines the element before the parser has reached its children.
  if (document.readyState === 'loading')
    await new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve, { once: true }));
  const script = host.querySelector(
    `:scope > script[type="application/json"]${slot ? `[slot="${slot}"]` : ':not([slot])'}`,
  );
  return script ? `${script.textContent.trim()}\n` : undefined;
}
