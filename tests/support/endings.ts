const endings = [];

/** For what a test file leaves open. Several files share this module, so it cannot use `afterAll` itself. */
export const atEndOfFile = (end) => void endings.push(end);

/** The last first, so that a server stops before its folder goes. */
export async function endFile() {
  while (endings.length > 0) await endings.pop()();
}
