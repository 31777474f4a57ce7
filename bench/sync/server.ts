/** The services that the processes of a cluster share. */
export interface Cluster {
  readonly postgres: string
  readonly redis: string
}

/** What the module of a server exports. */
export interface ServerProgram {
  /** Listens on loopback and gives its address. Without a cluster it uses its default store. */
  listen(options: { folder: string; cluster?: Cluster; isFirst: boolean }): Promise<string>
  cpuTime(): number
  liveBytes(): number
}
