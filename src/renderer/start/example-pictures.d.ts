/** Made by scripts/example-pictures.ts. */
declare module 'virtual:example-pictures' {
  const addressById: Record<string, string>
  export default addressById
}
