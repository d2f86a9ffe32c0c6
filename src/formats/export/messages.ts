/** Words that go into files and their names. */
export const exportWords = {
  maker: 'Madeup Blocks',
  model: 'model',
  part: 'part',
  unnamedPart: 'main',
};
