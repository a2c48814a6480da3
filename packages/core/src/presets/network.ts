import type { Preset } from './preset.js';

export const network: Preset = {
  keys: [
    {
      name: 'address',
      endings: `ip, ips, ip address, ip addr, ipv, remote address, remote addr, client address, client addr, peer address,
        source address, forwarded for, mac address, mac addr`,
      whole: 'forwarded',
      inProse: /\d.*[.:-]|::/,
    },
  ],
  detectors: ['ipv4', 'ipv6', 'mac'],
};
