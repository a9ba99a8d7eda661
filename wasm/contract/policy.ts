/** Names the directive when a content security policy blocks something, in a page or a worker. */

/** The report of a violation may come after the failure that it caused. */
const REPORT_MILLISECONDS = 60;

const violations: SecurityPolicyViolationEvent[] = [];

function note(violation: Event): void {
  const report = violation as SecurityPolicyViolationEvent;
  if (report.disposition === 'enforce') violations.push(report);
}

/** Call before whatever may be blocked. */
export function watchPolicy(): void {
  globalThis.addEventListener?.('securitypolicyviolation', note);
}

/** A sentence on what the policy lacks, if it has blocked this address. */
export async function blockedBy(address: string): Promise<string | undefined> {
  await new Promise((resolve) => setTimeout(resolve, REPORT_MILLISECONDS));
  // A report gives only the scheme of a blob, and may give only the origin of another site.
  const found = violations.findLast(({ blockedURI }) => address.startsWith(blockedURI || '#'));
  if (!found) return undefined;
  const { protocol, origin } = new URL(address);
  const site = origin === location.origin ? "'self'" : origin;
  const source = protocol.startsWith('http') ? site : protocol;
  const directive = found.effectiveDirective.replace(/-elem$/, '');
  return `The content security policy lacks "${directive} ${source}".`;
}
