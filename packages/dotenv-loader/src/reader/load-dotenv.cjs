module.exports = () => require("./dotenv-library.cjs");
