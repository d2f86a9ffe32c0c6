/** Gives the text of a file that lies beside the one being read, if there is one. */
export type Neighbours = (name: string) => string | undefined;
