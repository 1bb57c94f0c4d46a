appId: app.tropisite.desktop
productName: Tropisite
directories:
  output: release
  buildResources: resources
files:
  - out/{main,preload,renderer}/**
  - resources/**
  - LICENSE
  - CREDITS.md
  # Of gdal3.js, only the compiled library and its licence are used.
  - '!node_modules/gdal3.js/{src/**,node.js,dist/package/*.js}'
  - '!node_modules/{detect-node,xml-js,sax}/**'
# It is under the LGPL, so it stays outside the archive, where it can be replaced. The notices
# stay outside too, where they can be read.
asarUnpack:
  - node_modules/gdal3.js/**
  - resources/gdal-notices.txt
  - CREDITS.md
npmRebuild: false
publish: null
icon: resources/icon.png
# The Debian package needs a homepage, and takes an empty one. The project has none.
extraMetadata:
  homepage: ''
  desktopName: tropisite-desktop.desktop

fileAssociations:
  - ext: tropisite
    name: Tropisite scenario
    mimeType: application/x-tropisite
    role: Editor

# Only in release builds: Playwright needs the inspector that these switch off.
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Flipping a fuse breaks Electron's own signature, without which Apple Silicon runs nothing.
  resetAdHocDarwinSignature: true

win:
  target: nsis
nsis:
  # Windows registers a file association only for an installation for all users.
  perMachine: true
mac:
  target: dmg
  category: public.app-category.productivity
linux:
  target: deb
  category: Science
  executableName: tropisite-desktop
  maintainer: The Tropisite authors
  synopsis: Facility location on a map or a grid
  # Icon themes have no folder for the PNG's 1024 pixels.
  icon: resources/icon.svg
  syncDesktopName: true
  # One file, by its path. The default, %U, also hands over addresses such as smb://.
  executableArgs: ['%f']
deb:
  # electron-builder's own list, and the last two, which it lacks and Electron is linked to.
  depends:
    - libgtk-3-0
    - libnotify4
    - libnss3
    - libxss1
    - libxtst6
    - xdg-utils
    - libatspi2.0-0
    - libuuid1
    - libsecret-1-0
    - libgbm1
    - libasound2t64 | libasound2
