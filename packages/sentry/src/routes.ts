import { type Fields, isFields, type Maskers } from './layout.js';

/** The fields of `extra` from which a multiplexed transport reads an event's projects: the SDK's own, and its manual's. */
const ROUTE_KEYS = ['MULTIPLEXED_TRANSPORT_EXTRA_KEY', 'ROUTE_TO'];

/** A DSN's key is public. An old DSN also has a secret after it, which the SDK does not need. */
const DSN = /^(https?:\/\/\w+)(?::\w*)?(@[\w.:%[\]-]+(?:\/[\w.-]+)*\/\d+)$/;

/** Masks an event around its routes. With a masked DSN, the transport would send it to the wrong project or to none. */
export function sparingRoutes(event: Fields, maskers: Maskers, mask: (event: Fields) => Fields): Fields {
  if (!isFields(event.extra)) return mask(event);
  const extra = { ...event.extra };
  const routes: Fields = {};
  for (const key of ROUTE_KEYS) {
    const list = extra[key];
    if (!Array.isArray(list) || !list.some(isRoute)) continue;
    routes[key] = list.map((route) => (isRoute(route) ? maskRoute(route, maskers) : maskers.records.mask(route)));
    delete extra[key];
  }
  if (Object.keys(routes).length === 0) return mask(event);
  const masked = mask({ ...event, extra });
  return { ...masked, extra: { ...(isFields(masked.extra) ? masked.extra : {}), ...routes } };
}

function isRoute(route: unknown): route is string | Fields {
  const dsn = isFields(route) ? route.dsn : route;
  return typeof dsn === 'string' && DSN.test(dsn);
}

function maskRoute(route: string | Fields, maskers: Maskers): unknown {
  if (typeof route === 'string') return route.replace(DSN, '$1$2');
  const { dsn, release, ...rest } = route;
  return {
    ...(maskers.records.mask(rest) as Fields),
    dsn: maskRoute(dsn as string, maskers),
    release: typeof release === 'string' ? release : undefined,
  };
}
