/** What loading C extensions needs from the host. */
export interface HostLoader {
  /** The Node addon, or undefined where it cannot be loaded. Each user declares the part of it that it needs. */
  addon(): object | undefined;
}
