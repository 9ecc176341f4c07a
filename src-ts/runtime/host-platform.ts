/** What `tcl_platform` and the package search say about the machine. Each is asked for only when needed. */
export interface HostPlatform {
  /** As `uname` gives them. */
  os(): string;
  osVersion(): string;
  machine(): string;
  hostName(): string;
  user(): string;
  /** The program that runs a Tcl script, or an empty string. */
  executable(): string;
  /** `tcl_pkgPath`: where the system keeps its Tcl packages. */
  packageDirectories(): readonly string[];
}
