// `next/headers` and `next/cache`, for a module that holds both a component and code for the server.
const ignore = (): void => {};
const EMPTY = {get: ignore, set: ignore, delete: ignore, has: () => false, getAll: () => []};

export const cookies = (): object => EMPTY;
export const headers = (): object => EMPTY;
export const draftMode = (): object => ({isEnabled: false});
export const unstable_cache = <Work>(work: Work): Work => work;

export {
  ignore as revalidatePath,
  ignore as revalidateTag,
  ignore as updateTag,
  ignore as refresh,
  ignore as cacheLife,
  ignore as cacheTag,
  ignore as unstable_noStore,
};
