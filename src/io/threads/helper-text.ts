/** The bundled text of `helper.ts`, where the build has supplied it. */
declare const HELPER_PROGRAM: string | undefined;

export const helperText = (): string | undefined => (typeof HELPER_PROGRAM === "string" ? HELPER_PROGRAM : undefined);
