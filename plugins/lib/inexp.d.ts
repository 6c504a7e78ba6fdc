// The globals of a plugin, for editors and for checking the JSDoc types with TypeScript.

declare const inexp: {
  /** Returns the user's value for a parameter, or the default. */
  param(name: string, fallback: number): number;
  param(name: string, fallback: string): string;
  param(name: string, fallback: boolean): boolean;
  /** Returns the text of a file in or below the plugin's folder, or of one that the user named. */
  readText(path: string): string;
  /** Returns the rows of a CSV, TSV, Matrix Market or NumPy file. */
  readMatrix(path: string): number[][];
  /** Returns a function that yields uniform numbers in [0, 1), the same ones for the same seed. */
  random(seed: number): () => number;
};
