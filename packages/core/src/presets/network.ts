import type { Preset } from './preset.js';

export const network: Preset = {
  keys: [
    {
      name: 'address',
      endings: `ip, ips, ip address, ip addr, ipv, remote address, remote addr, client address, client addr, peer address,
        source address, forwarded for, mac address, mac addr`,
      whole: 'forwarded',
      // Not `pipe` or `unknown`.
      holds: (value) => /[\d.:]/.test(value),
      inProse: /\d.*[.:-]|::/,
    },
  ],
  detectors: ['ipv4', 'ipv6', 'mac'],
};
