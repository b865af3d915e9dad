// Browser code that the build turns into text. See tooling/embed.ts.
declare module '*?module' {
  const code: string;
  export default code;
}

declare module '*?es5' {
  const code: string;
  export default code;
}
