/** An empty or dotted segment may lead back out, for whoever reads the command as a path. */
const NO_STEP_DOWN = /^(?:\.|%2e){0,2}$/i;
/** Whatever ends a segment for some reader of paths or URLs. */
const SEGMENT_END = /[/\\?#;\s]|%2f|%5c/i;

/** Whether `command` is `granted`, or under `subCommands` lies below it by whole segments. */
export function covers(granted: string, command: string, subCommands: boolean | undefined): boolean {
  if (command === granted) return true;
  const prefix = granted.endsWith('/') ? granted : `${granted}/`;
  if (!subCommands || !command.startsWith(prefix)) return false;
  return !command
    .slice(prefix.length)
    .split(SEGMENT_END)
    .some((segment) => NO_STEP_DOWN.test(segment));
}
