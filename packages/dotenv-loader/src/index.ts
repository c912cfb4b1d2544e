export { dotenvLoader, parseDotenv } from "./parse-dotenv.ts";
