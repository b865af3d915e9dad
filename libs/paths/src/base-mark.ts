/** Stands for the URL of the base in the text of a stylesheet. The bundle puts that in its place as it loads. */
export const BASE_MARK = 'galvatron-base:/';
