import { createContext } from 'preact';

/** What the screen calls each parameter. One that has no control has no label. */
export type Labels = Readonly<Record<string, string>>;

export const LabelsContext = createContext<Labels>({});
