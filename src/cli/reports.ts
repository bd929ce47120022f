import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { RULES } from '../lint/rules.js';

export interface Finding extends Diagnostic {
  file: string;
}

const asJson = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

const withHint = ({ message, hint }: Finding): string => (hint ? `${message}\n${hint}` : message);

const json = (findings: readonly Finding[]): string =>
  asJson(
    findings.map(({ file, line, column, endLine, endColumn, severity, code, message }) => ({
      file,
      line,
      column,
      endLine,
      endColumn,
      severity,
      code,
      message,
    })),
  );

/** GitHub Actions' workflow commands. Unescaped, a line break in a name or a text would start a command of its own. */
function github(findings: readonly Finding[]): string {
  const data = (text: string) => text.replace(/[%\r\n]/g, encodeURIComponent);
  const property = (text: string) => data(text).replace(/[:,]/g, encodeURIComponent);
  const command = (it: Finding) =>
    `::${it.severity} file=${property(it.file.replaceAll(sep, '/'))},line=${it.line},col=${it.column},endLine=${it.endLine},endColumn=${it.endColumn},title=${property(`quinteto (${it.code})`)}::${data(withHint(it))}\n`;
  return findings.map(command).join('');
}

function sarif(findings: readonly Finding[], version: string): string {
  const uri = (path: string) =>
    isAbsolute(path) ? pathToFileURL(path).href : path.split(sep).map(encodeURIComponent).join('/');
  // In a SARIF message, square brackets can make a link.
  const plain = (text: string) => text.replace(/[\\[\]]/g, '\\$&');
  const rules = [...new Set(findings.map(({ code }) => code))].map((id) => {
    const doc = RULES.find(({ code }) => code === id)?.doc;
    return {
      id,
      ...(doc && {
        shortDescription: { text: doc.what[0] },
        fullDescription: { text: doc.why[0] },
      }),
    };
  });
  const results = findings.map((it) => ({
    ruleId: it.code,
    level: it.severity,
    message: { text: plain(withHint(it)) },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: uri(it.file) },
          region: {
            startLine: it.line,
            startColumn: it.column,
            endLine: it.endLine,
            endColumn: it.endColumn,
          },
        },
      },
    ],
  }));
  return asJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'quinteto', version, rules } },
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  });
}

export const REPORTS = { json, github, sarif };
