/** How features take part in what the default tile shows. */
export type PictureHooks = object;
