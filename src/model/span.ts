/** UTF-16 offsets into the source text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export const NOWHERE: Span = { start: 0, end: 0 };

export const spanOf = ({ start, end }: Span): Span => ({ start, end });

export const contains = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;
