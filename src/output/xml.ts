const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  '\n': '&#10;',
  '\r': '&#13;',
  '\t': '&#9;',
};
const UNSAFE = /[&<>"'\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

/** Text that stays text in XML or HTML, in content and in attributes. Characters that XML forbids become U+FFFD. */
export function escapeXml(text: string): string {
  return text.search(UNSAFE) < 0 ? text : text.replace(UNSAFE, (character) => ENTITIES[character] ?? '\uFFFD');
}

const THOUSANDTHS = Array.from({ length: 1000 }, (_, i) => (i === 0 ? '' : String(i / 1000).slice(1)));

/** A number to three decimals. Whole-number arithmetic is several times as fast as `toFixed`. */
export function decimal(value: number): string {
  const scaled = Math.round(value * 1000);
  const size = Math.abs(scaled);
  if (size >= 2e9) return String(scaled / 1000);
  const whole = (size / 1000) | 0;
  return (scaled < 0 ? '-' : '') + whole + THOUSANDTHS[size - whole * 1000];
}
