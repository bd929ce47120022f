import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { localize, type Locale } from '../diagnostics/catalogue.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Failure } from '../files/failure.js';
import { RULES } from '../lint/rules.js';

export interface Finding extends Diagnostic {
  file: string;
}

/** A file that could not be linted is in the report too, or it would pass for a clean one. */
export function findingOf({ path = '', code, reason, position }: Failure, locale: Locale): Finding {
  const { line, column } = position ?? { line: 1, column: 1 };
  return {
    file: path,
    line,
    column,
    endLine: line,
    endColumn: column,
    severity: 'error',
    code,
    message: localize(reason, locale),
  };
}

const asJson = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

const withHint = ({ message, hint }: Finding): string => (hint ? `${message}\n${hint}` : message);

const json = (findings: readonly Finding[]): string =>
  asJson(
    findings.map(({ file, line, column, endLine, endColumn, severity, code, message, hint }) => ({
      file,
      line,
      column,
      endLine,
      endColumn,
      severity,
      code,
      message,
      hint,
    })),
  );

/** GitHub Actions' workflow commands. Unescaped, a line break in a name or a text would start a command of its own. */
function github(findings: readonly Finding[]): string {
  const data = (text: string) => text.replace(/[%\r\n]/g, encodeURIComponent);
  const property = (text: string) => data(text).replace(/[:,]/g, encodeURIComponent);
  // GitHub takes columns only within one line.
  const place = ({ line, column, endLine, endColumn }: Finding) =>
    line === endLine
      ? `line=${line},col=${column},endLine=${endLine},endColumn=${endColumn}`
      : `line=${line},endLine=${endLine}`;
  const command = (it: Finding) =>
    `::${it.severity} file=${property(it.file.replaceAll(sep, '/'))},${place(it)},title=${property(`quinteto (${it.code})`)}::${data(withHint(it))}\n`;
  return findings.map(command).join('');
}

function sarif(findings: readonly Finding[], version: string): string {
  const uri = (path: string) =>
    isAbsolute(path) ? pathToFileURL(path).href : path.split(sep).map(encodeURIComponent).join('/');
  // In a SARIF message, square brackets can make a link, and braces a placeholder.
  const plain = (text: string) => text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&');
  const rules = [...new Set(findings.map(({ code }) => code))].map((id) => {
    const doc = RULES.find(({ code }) => code === id)?.doc;
    return {
      id,
      ...(doc && {
        shortDescription: { text: plain(doc.what[0]) },
        fullDescription: { text: plain(doc.why[0]) },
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
