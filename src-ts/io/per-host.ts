import type { Host } from '../runtime/host.js';

/** State that an interpreter shares with its children, as all those of a thread do in tclsh. Made on first use. */
export function perHost<State>(create: (host: Host) => State): (host: Host) => State {
  const states = new WeakMap<Host, State>();
  return (host) => {
    let state = states.get(host);
    if (state === undefined) states.set(host, (state = create(host)));
    return state;
  };
}
