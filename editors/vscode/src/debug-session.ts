import { basename } from 'node:path';
import {
  DebugSession,
  Event,
  ExitedEvent,
  InitializedEvent,
  OutputEvent,
  StoppedEvent,
  TerminatedEvent,
} from '@vscode/debugadapter';
import type { DebugProtocol as P } from '@vscode/debugprotocol';
import {
  localeFor,
  localize,
  quote,
  say,
  type Locale,
} from '../../../src/diagnostics/catalogue.js';
import type { Diagnostic } from '../../../src/diagnostics/diagnostic.js';
import { identityOf } from '../../../src/files/file-kinds.js';
import { isSamePath } from '../../../src/files/paths.js';
import type { Message } from '../../../src/model/problem.js';
import { splitLines } from '../../../src/runtime/input.js';
import type { Exchange, Motion } from '../../../src/runtime/stepper/state.js';
import { Stepper } from '../../../src/runtime/stepper/stepper.js';
import { DebugConsole } from './debug-console.js';
import { describeFailure, openDebuggee, type Debuggee } from './debug-program.js';
import { ANSWER, ASKS, STOPS_ASKING, type Launch } from './debug-protocol.js';
import { DebugVariables } from './debug-variables.js';

const THREAD = 1;
/** An endless output must not outrun the editor. */
const PACE_MS = 30;
const LONGEST_PROMPT = 200;

const textOf = (transcript: readonly Exchange[]): string =>
  transcript.map(({ text }) => text).join('');

/** Speaks the Debug Adapter Protocol for one stepper. A frame's id is its depth plus 1. */
export class QuintetoSession extends DebugSession {
  private locale: Locale = 'en';
  private launch!: Launch;
  private file!: Debuggee;
  private stepper!: Stepper;
  private variables!: DebugVariables;
  private readonly console = new DebugConsole((text) =>
    this.sendEvent(new OutputEvent(text, 'stdout')),
  );
  private failure?: Diagnostic;
  private isAsking = false;
  private isPausing = false;
  /** While it goes back: what the console shows. */
  private shown?: string;
  private cancelSlice?: () => void;

  constructor() {
    super();
    this.setDebuggerLinesStartAt1(true);
    this.setDebuggerColumnsStartAt1(true);
  }

  protected override initializeRequest(
    response: P.InitializeResponse,
    { locale = 'en' }: P.InitializeRequestArguments,
  ): void {
    this.locale = localeFor(locale);
    this.reply(response, {
      supportsConfigurationDoneRequest: true,
      supportsStepBack: true,
      supportsEvaluateForHovers: true,
      supportsExceptionInfoRequest: true,
      supportsDelayedStackTraceLoading: true,
    });
  }

  protected override launchRequest(
    response: P.LaunchResponse,
    args: P.LaunchRequestArguments,
  ): void {
    this.launch = args as Launch;
    const file = openDebuggee(this.launch, this.locale);
    if ('reason' in file) {
      if (file.report) this.sendEvent(new OutputEvent(file.report, 'stderr'));
      return this.refuse(response, file.reason, true);
    }
    this.file = file;
    this.stepper = new Stepper(file.program, file.text, {
      onExchange: (exchange) => this.console.add(exchange),
    });
    this.variables = new DebugVariables(this.stepper, this.locale);
    const { input } = this.launch;
    if (input !== undefined)
      for (const line of [...splitLines(input).filter(Boolean), undefined])
        this.stepper.answer(line);
    this.sendResponse(response);
    // Only now can a breakpoint be given its line.
    this.sendEvent(new InitializedEvent());
  }

  protected override setBreakPointsRequest(
    response: P.SetBreakpointsResponse,
    { source, breakpoints = [] }: P.SetBreakpointsArguments,
  ): void {
    const isOurs =
      source.path !== undefined &&
      (isSamePath(source.path, this.file.path) ||
        identityOf(source.path) === (identityOf(this.file.path) ?? ''));
    const lines = breakpoints.map(({ line }) => this.convertClientLineToDebugger(line));
    const placed = isOurs && !this.launch.noDebug ? this.stepper.setBreakpoints(lines) : [];
    const message = this.words(say(isOurs ? 'debugNoCode' : 'debugOtherFile'));
    this.reply(response, {
      breakpoints: lines.map((_, at) => {
        const line = placed[at];
        return line
          ? { verified: true, line: this.convertDebuggerLineToClient(line) }
          : { verified: false, message };
      }),
    });
  }

  protected override configurationDoneRequest(response: P.ConfigurationDoneResponse): void {
    this.sendResponse(response);
    const { status, reason } = this.stepper.state;
    if (reason === 'breakpoint') this.stopped('breakpoint');
    else if (status === 'paused' && this.launch.stopOnEntry && !this.launch.noDebug)
      this.stopped('entry');
    else this.move('continue');
  }

  protected override continueRequest(response: P.ContinueResponse): void {
    this.move('continue', response);
  }

  protected override nextRequest(response: P.NextResponse): void {
    this.move('over', response);
  }

  protected override stepInRequest(response: P.StepInResponse): void {
    this.move('into', response);
  }

  protected override stepOutRequest(response: P.StepOutResponse): void {
    this.move('out', response);
  }

  protected override stepBackRequest(response: P.StepBackResponse): void {
    this.move('back', response);
  }

  protected override reverseContinueRequest(response: P.ReverseContinueResponse): void {
    this.move('reverse', response);
  }

  protected override pauseRequest(response: P.PauseResponse): void {
    this.sendResponse(response);
    if (this.stepper.status !== 'running' && !this.isAsking) return;
    this.isPausing = true;
    this.stepper.pause();
    this.proceed();
  }

  protected override disconnectRequest(
    response: P.DisconnectResponse,
    args: P.DisconnectArguments,
  ): void {
    this.cancelSlice?.();
    super.disconnectRequest(response, args);
  }

  protected override threadsRequest(response: P.ThreadsResponse): void {
    this.reply(response, { threads: [{ id: THREAD, name: 'Quinteto' }] });
  }

  protected override stackTraceRequest(
    response: P.StackTraceResponse,
    { startFrame = 0, levels }: P.StackTraceArguments,
  ): void {
    const { path } = this.file;
    const totalFrames = this.depth + 1;
    const stackFrames = this.stepper
      .calls(startFrame, levels || totalFrames)
      .map(({ depth, call, place }) => ({
        id: depth + 1,
        name: call ?? this.words(say('mainProgram')),
        source: { name: basename(path), path },
        line: this.convertDebuggerLineToClient(place?.line ?? 1),
        column: this.convertDebuggerColumnToClient(place?.column ?? 1),
      }));
    this.reply(response, { stackFrames, totalFrames });
  }

  protected override scopesRequest(
    response: P.ScopesResponse,
    { frameId }: P.ScopesArguments,
  ): void {
    const [call] = this.stepper.calls(Math.max(this.depth + 1 - frameId, 0), 1);
    this.reply(response, { scopes: call ? this.variables.scopesOf(call) : [] });
  }

  protected override variablesRequest(
    response: P.VariablesResponse,
    args: P.VariablesArguments,
  ): void {
    this.reply(response, { variables: this.variables.childrenOf(args) });
  }

  protected override evaluateRequest(
    response: P.EvaluateResponse,
    { expression, frameId, context }: P.EvaluateArguments,
  ): void {
    if (this.isAsking && context === 'repl') {
      this.reply(response, { result: '', variablesReference: 0 });
      return this.answer(expression);
    }
    const view = this.stepper.lookUp(expression, frameId ? frameId - 1 : this.depth);
    if (!view)
      return this.refuse(response, this.words(say('debugNoVariable', { name: quote(expression) })));
    const { value, variablesReference, indexedVariables } = this.variables.variable(view);
    this.reply(response, { result: value, variablesReference, indexedVariables });
  }

  protected override exceptionInfoRequest(response: P.ExceptionInfoResponse): void {
    const { code = '', message, hint } = this.failure ?? {};
    const description = [message, hint].filter(Boolean).join('\n');
    this.reply(response, { exceptionId: code, description, breakMode: 'always' });
  }

  protected override customRequest(
    command: string,
    response: P.Response,
    args: { line?: unknown },
  ): void {
    if (command !== ANSWER) return super.customRequest(command, response, args);
    this.sendResponse(response);
    if (this.isAsking) this.answer(String(args.line ?? ''));
  }

  private get depth(): number {
    return this.stepper.calls(0, 1)[0]!.depth;
  }

  private words(message: Message): string {
    return localize(message, this.locale);
  }

  private reply<Response extends P.Response>(response: Response, body: Response['body']): void {
    response.body = body;
    this.sendResponse(response);
  }

  /** As a variable, so that braces in the user's text are not taken for one. */
  private refuse(response: P.Response, reason: string, showUser = false): void {
    this.sendErrorResponse(response, {
      id: 1,
      format: '{_reason}',
      variables: { _reason: reason },
      showUser,
    });
  }

  private answer(line: string): void {
    this.stepper.answer(line);
    this.proceed();
  }

  private move(motion: Motion, response?: P.Response): void {
    if (response) this.sendResponse(response);
    const goesBack = motion === 'back' || motion === 'reverse';
    if (this.failure && !goesBack) return this.end(1);
    if (goesBack) this.shown = textOf(this.stepper.state.transcript);
    this.failure = undefined;
    this.isPausing = false;
    this.variables.forget();
    this.stepper.move(motion);
    this.proceed();
  }

  /** Does a slice, and leaves the next for later, so that a request to pause is heard. */
  private proceed = (): void => {
    this.cancelSlice?.();
    if (this.isAsking) this.sendEvent(new Event(STOPS_ASKING));
    this.isAsking = false;
    const status = this.stepper.resume();
    const printed = this.console.flush();
    if (status !== 'running') return this.arrive();
    if (printed) {
      const timer = setTimeout(this.proceed, PACE_MS);
      this.cancelSlice = () => clearTimeout(timer);
    } else {
      const immediate = setImmediate(this.proceed);
      this.cancelSlice = () => clearImmediate(immediate);
    }
  };

  private arrive(): void {
    const { status, reason, transcript, problem } = this.stepper.state;
    if (this.shown !== undefined && this.shown !== textOf(transcript))
      this.console.replace(transcript);
    this.shown = undefined;
    this.console.flush();
    if (status === 'reading') this.ask(transcript.at(-1));
    else if (status === 'ended') this.end(0);
    else if (!problem)
      this.stopped(reason === 'breakpoint' ? reason : this.isPausing ? 'pause' : 'step');
    else {
      const { diagnostic, report } = describeFailure(problem, this.file, this.locale);
      this.failure = diagnostic;
      this.sendEvent(new OutputEvent(report, 'stderr'));
      if (this.launch.noDebug) this.end(1);
      else this.stopped('exception', diagnostic.message);
    }
  }

  private ask(last: Exchange | undefined): void {
    const printed = last?.kind === 'output' ? last.text.trimEnd() : '';
    const prompt = printed.slice(printed.lastIndexOf('\n') + 1).slice(-LONGEST_PROMPT);
    this.isAsking = true;
    this.sendEvent(new Event(ASKS, { prompt }));
  }

  private stopped(reason: string, text?: string): void {
    this.sendEvent(new StoppedEvent(reason, THREAD, text));
  }

  private end(exitCode: number): void {
    this.sendEvent(new OutputEvent(`${this.words(say('debugEnded'))}\n`, 'console'));
    this.sendEvent(new ExitedEvent(exitCode));
    this.sendEvent(new TerminatedEvent());
  }
}
