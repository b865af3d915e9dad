import type File from 'vinyl';

/** An option's value, or a function that gives it for each file. With no value, the default applies. */
export type PerFile<Value> = Value | undefined | ((file: File) => Value | undefined);
