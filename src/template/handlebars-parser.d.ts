// The package has types for its main entry only, which would bring in the compiler and its `Function` calls.
declare module 'handlebars/dist/cjs/handlebars/compiler/base.js' {
  export function parse(text: string): unknown;
}
