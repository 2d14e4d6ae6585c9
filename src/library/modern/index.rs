const GHC_VERSION: &[u32] = &[9, 0, 2];
static PACKAGES: &[EmbeddedPackage] = &[];
