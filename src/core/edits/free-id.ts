/** Hands out sentence ids that are neither taken nor handed out before: `wanted`, or else `wanted-2` and so on. */
export function idDispenser(isTaken: (id: string) => boolean): (wanted: string) => string {
  const given = new Set<string>();
  const lastNumbers = new Map<string, number>();
  return (wanted) => {
    let [id, number] = [wanted, lastNumbers.get(wanted) ?? 1];
    while (given.has(id) || isTaken(id)) id = `${wanted}-${++number}`;
    given.add(id);
    lastNumbers.set(wanted, number);
    return id;
  };
}
