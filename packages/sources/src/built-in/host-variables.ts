import type { ValueNode } from "../lookup/rank-values.ts";
import { traitsOf } from "../property-source.ts";

/** The variables that a machine sets for its own reasons. In a `.env` file, the same names are the application's. */
const HOST_VARIABLES = {
  /** Set by shells, logins and Windows, and never meant for a field that happens to be `path` or `user`. */
  shell: `
    _ APPDATA BROWSER COLORTERM COLUMNS COMPUTERNAME COMSPEC DISPLAY EDITOR HOME HOMEDRIVE HOMEPATH
    HOSTNAME LANG LANGUAGE LINES LOCALAPPDATA LOGNAME MAIL NODE OLDPWD OS PAGER PATH PATHEXT PROMPT
    PUBLIC PWD SESSIONNAME SHELL SHLVL TEMP TERM TMP TMPDIR USER USERDOMAIN USERNAME USERPROFILE
    VISUAL WINDIR Path`,
  /** pm2 hands a process its own settings and state as variables. They are the host's only beside `pm_id`. */
  pm2: `
    args automation autorestart autostart axm_actions axm_dynamic axm_monitor axm_options created_at
    cron_restart cwd env exec_interpreter exec_mode exit_code exp_backoff_restart_delay filter_env gid
    ignore_watch instance_var instances kill_retry_time kill_timeout km_link listen_timeout log_date_format
    log_type max_memory_restart max_restarts merge_logs min_uptime name namespace node_args node_version
    pm_cwd pm_err_log_path pm_exec_path pm_id pm_log_path pm_out_log_path pm_pid_path pm_uptime pmx
    prev_restart_delay restart_delay restart_time shutdown_with_message source_map_support status time
    treekill uid unique_id unstable_restarts user username version versioning vizion vizion_running
    wait_ready watch watch_delay watch_options windowsHide`,
  /** Each names a file of another tool's, and is no `NAME_FILE`. It still sets a field such as `ssl.certFile`. */
  files: `
    AWS_CONFIG_FILE AWS_CONTAINER_AUTHORIZATION_TOKEN_FILE AWS_SHARED_CREDENTIALS_FILE
    AWS_WEB_IDENTITY_TOKEN_FILE AZURE_FEDERATED_TOKEN_FILE COMPOSE_FILE GIT_INDEX_FILE NIX_SSL_CERT_FILE
    PIP_CONFIG_FILE SSL_CERT_FILE`,
};

type Group = keyof typeof HOST_VARIABLES;

const sets: { [G in Group]?: ReadonlySet<string> } = {};
const namesIn = (group: Group): ReadonlySet<string> =>
  (sets[group] ??= new Set(HOST_VARIABLES[group].replaceAll("\n", "").split(" ").filter(Boolean)));

/** Whether a variable is one of the shell's own, such as `PATH`, which set no field. */
export const isShellVariable = (name: string): boolean => namesIn("shell").has(name);

/** Tells the variables of a process that set no field. `isSet` says which variables that process has. */
export const hostVariableTest = (isSet: (name: string) => boolean): ((name: string) => boolean) =>
  isSet("pm_id") ? (name) => isShellVariable(name) || namesIn("pm2").has(name) : isShellVariable;

/** Whether a variable only looks like the `NAME_FILE` of a secret. */
export const isHostsFile = ({ source, property }: ValueNode): boolean =>
  traitsOf(source).isProcess === true && namesIn("files").has(property.origin.resource);
