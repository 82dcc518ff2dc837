/** Services and methods that a release knew by other names, to which they still answer. */
const RENAMED = new Map([
  ['audio', 'alignment'],
  ['figures', 'tree'],
  ['pipeline', 'newTreebank'],
  ['tracking', 'changes'],
  ['tracking.annotate', 'sentences.annotate'],
]);

/** What `service.method` is called now. */
export function presentName(name: string): string {
  return RENAMED.get(name) ?? name.replace(/^\w+/, (service) => RENAMED.get(service) ?? service);
}

/** Every name under which a service's events are sent. */
export function namesOf(service: string): string[] {
  return [service, ...[...RENAMED].flatMap(([former, present]) => (present === service ? former : []))];
}
