// The build and Jest both import these files as their text.
declare module '*.hbs' {
  const text: string;
  export default text;
}

declare module '*.css' {
  const text: string;
  export default text;
}
