import { type DependencyList, useEffect, useMemo, useRef, useState } from 'react';
import { type RegisterCall, registerCaller } from '../register-api.ts';
import { useBench } from '../shared.tsx';
import { type Signed, useDesk } from './store.ts';

export const useSigned = (): Signed => useDesk().signed!;

export function useCall(): RegisterCall {
  const { t } = useBench();
  const { token } = useSigned();
  return useMemo(() => registerCaller(token, t), [token, t]);
}

export interface Asked<T> {
  /** A refusal takes it away. While `isWaiting`, it answers an earlier question: show it, but do not act on it. */
  readonly answer?: T;
  readonly problem?: string;
  readonly isWaiting: boolean;
}

/** Asks the register, and again after each change to it. */
export function useAsked<T>(
  ask: (call: RegisterCall) => Promise<T> | undefined,
  dependencies: DependencyList,
): Asked<T> {
  const call = useCall();
  const { readings } = useDesk();
  const question = useMemo(() => () => ask(call), [call, readings, ...dependencies]);
  const [last, setLast] = useState<{ question: unknown; answer?: T; problem?: string }>();
  useEffect(() => {
    let isLatest = true;
    Promise.resolve(question()).then(
      (answer) => isLatest && setLast({ question, answer }),
      (error: Error) => isLatest && setLast({ question, problem: error.message }),
    );
    return () => {
      isLatest = false;
    };
  }, [question]);
  const isWaiting = last?.question !== question;
  return { answer: last?.answer, problem: isWaiting ? undefined : last?.problem, isWaiting };
}

/** Runs one piece of work at a time, and keeps its refusal. If its view has gone by then, the page's notes show that. */
export function useWork() {
  const { act } = useBench();
  const [state, setState] = useState<{ isBusy: boolean; problem?: string }>({ isBusy: false });
  const own = useRef({ isBusy: false, isMounted: true }).current;
  useEffect(() => {
    own.isMounted = true;
    return () => {
      own.isMounted = false;
    };
  }, [own]);
  const run = async (work: () => Promise<unknown>): Promise<void> => {
    if (own.isBusy) return;
    own.isBusy = true;
    setState({ isBusy: true });
    await act(async () => {
      const problem = await work().then(
        () => undefined,
        (error: Error) => error.message,
      );
      own.isBusy = false;
      if (problem && !own.isMounted) throw new Error(problem);
      setState({ isBusy: false, problem });
    });
  };
  return { ...state, run };
}
