// The format itself is in a library, since hot's client reads it too.
export { REGISTRY } from '#libs/globalized';
export type {
  Definition,
  Fields,
  Handle,
  Host,
  Imported,
  Registry,
  Setter,
  Supplied,
  Target,
} from '#libs/globalized';
