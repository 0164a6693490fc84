export default {
  // The check builds the app in a temporary folder, with nothing of its own above that.
  turbopack: { root: import.meta.dirname },
  experimental: {
    cpus: 1,
    // Otherwise a build may ask the internet for newer versions.
    agentUpgrade: false,
  },
};
