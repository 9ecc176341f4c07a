/** The bundler inlines a Tcl file as a string. */
declare module '*.tcl' {
  const text: string;
  export default text;
}
