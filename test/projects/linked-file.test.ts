import { expect, test } from 'vitest';
import { UserError } from '../../src/messages/user-error.js';
import { PROJECT_EXTENSION } from '../../src/projects/files/project-file.js';
import { packLink, unpackLink } from '../../src/projects/link.js';
import { readLinkedFile, writeLinkedFile } from '../../src/projects/linked-file.js';
import { FILE_KINDS } from '../../src/ui/export/choices.js';
import { HAND_IN_EXTENSION } from '../../src/teaching/marking/hand-in.js';

const everyByte = Uint8Array.from({ length: 512 }, (_, index) => (index * 7 + 10) % 256);
const extensions = [PROJECT_EXTENSION, HAND_IN_EXTENSION, 'mup', 'lesson.md', 'csv', 'zip', 'json'];

test.each([...extensions, ...FILE_KINDS])(
  'a .%s file comes out of a link byte for byte',
  async (extension) => {
    const text = await writeLinkedFile({ name: 'Даша\n2', extension, blob: new Blob([everyByte]) });
    const file = readLinkedFile((await unpackLink(await packLink('file', text))).text);
    expect(file).toMatchObject({ name: 'Даша 2', extension });
    expect(new Uint8Array(await file.blob.arrayBuffer())).toEqual(everyByte);
  },
);

test.each(['', 'stl', 'stl\nname', 'exe\nname\nMZ', 'stl.exe\nname\nMZ', 'html\nname\n<p>', 'stl\nname\nЖ'])(
  'a link that holds %j gives no file',
  (text) => expect(() => readLinkedFile(text)).toThrow(UserError),
);
