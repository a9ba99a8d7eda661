/**
 * With NODE_EXTRA_CA_CERTS set, Node parses every certificate that it trusts as it starts, which
 * takes 0.2 s. Tests start hundreds of processes, and only npm among them leaves the machine.
 */

/** @param {NodeJS.ProcessEnv} env */
export function withoutCertificates({ NODE_EXTRA_CA_CERTS, ...env }) {
  return { NEARWALK_SAVED_CA_CERTS: NODE_EXTRA_CA_CERTS, ...env };
}

/** @param {NodeJS.ProcessEnv} env */
export function withCertificates({ NEARWALK_SAVED_CA_CERTS, ...env }) {
  return { NODE_EXTRA_CA_CERTS: NEARWALK_SAVED_CA_CERTS, ...env };
}
