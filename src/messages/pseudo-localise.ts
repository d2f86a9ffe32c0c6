const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçďéƒĝĥíĵķľḿñóṕɋŕšťúṽŵẋýžÁƁÇĎÉƑĜĤÍĴĶĽḾÑÓṔɊŔŠŤÚṼŴẊÝŽ';

/** Doubles each vowel, and gives every letter an accent. */
export function pseudoLocalise(words: string): string {
  return words.replace(/[aeiou]/g, '$&$&').replace(/[a-z]/gi, (letter) => ACCENTED[PLAIN.indexOf(letter)]);
}
