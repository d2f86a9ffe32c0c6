/** What the service worker tells the page when the server will not give a file that the app needs. */
export interface WithheldFileReport {
  readonly type: 'WITHHELD';
  /** The file's path within the app. */
  readonly file: string;
}
