/** The three variables, for the libraries that leave mapping them to the user. */
export const overrides = ({ env } = process) => ({
  app: {
    s0: { hostName: env.APP_S0_HOST_NAME },
    s1: { port: Number(env.APP_S1_PORT) },
    s2: { maxSize: Number(env.APP_S2_MAX_SIZE) },
  },
});
