/** The host's filesystem. */
export interface HostFiles {
  readText(path: string): string;
}
