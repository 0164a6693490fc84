declare module 'photoswipe/style.css?inline' {
  const text: string;
  export default text;
}
