import {
  identify,
  verdictOf
} from "./chunk-OISVFMNS.js";

// cli/formats/gitlab.ts
var SEVERITIES = { error: "critical", warning: "major", note: "minor" };
function formatGitlab({ findings, hidden }, context) {
  const identities = identify([...findings, ...hidden.map(({ finding }) => finding)], context);
  const entries = findings.map((finding, index) => {
    const { path, fingerprint } = identities[index];
    return {
      description: `${finding.message} (${verdictOf(finding)})`,
      check_name: finding.ruleId,
      fingerprint,
      severity: SEVERITIES[finding.level],
      location: { path, lines: { begin: finding.span.startLine } }
    };
  });
  return `${JSON.stringify(entries, void 0, 2)}
`;
}

export {
  formatGitlab
};
