import { fileURLToPath } from 'node:url';

/** @type {import('next').NextConfig} */
export default {
  // Proviso's own dependencies are installed at the root of this repository.
  turbopack: { root: fileURLToPath(new URL('../..', import.meta.url)) },
  redirects: async () => [{ source: '/', destination: '/en', permanent: false }],
  experimental: {
    // Next.js refuses a larger body before the action runs, so this must be well above the contract's limit for a file.
    serverActions: { bodySizeLimit: '20mb' },
    // A build would otherwise ask the network for newer versions.
    agentUpgrade: false,
  },
};
