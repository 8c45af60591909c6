export interface TemplateContext {
  variable(name: string): string | number | boolean | readonly (string | number)[] | undefined;
  /** What Handlebars paths see first. Only own properties count. */
  data: Readonly<Record<string, unknown>>;
  now: Date;
  drawingName: string;
  /** The name of the thing being titled, for `$NAME`. */
  name?: string;
}

export class TemplateError extends Error {
  override readonly name = 'TemplateError';
  hint?: string;

  constructor(message: string, hint?: string) {
    super(message);
    this.hint = hint;
  }
}
