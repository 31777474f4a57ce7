/** Waits for the import of an optional peer dependency, and says what to install if it is missing. */
export async function optionalPeer<Module>(
  loading: Promise<Module>,
  feature: string,
  packages: string,
): Promise<Module> {
  try {
    return await loading
  } catch (cause) {
    if (!/MODULE_NOT_FOUND/.test(`${(cause as { code?: string }).code}`)) throw cause
    throw new Error(`Formweave: ${feature} needs more packages. Run: npm install ${packages}`, {
      cause,
    })
  }
}
