# One target per addon. A module's addon is one line at the end: it becomes build/Release/NAME.node.
{
  'target_defaults': {
    'include_dirs': ['native/include', '<!(node -p "require(\'node-addon-api\').include_dir")'],
    'defines': ['NAPI_VERSION=8', 'NAPI_DISABLE_CPP_EXCEPTIONS', 'NODE_ADDON_API_DISABLE_DEPRECATED'],
    'cflags!': ['-O3'],
    'cflags': ['-O2', '-Wall', '-Wextra', '-fvisibility=hidden'],
    'ldflags': ['-Wl,--as-needed'],
  },
  'targets': [
    {
      'target_name': 'launcher',
      'type': 'executable',
      'sources': ['native/launcher/launcher.cc'],
      # Loading the shared C++ library would take longer than all that the launcher does.
      'cflags': ['-ffunction-sections'],
      'ldflags!': ['-rdynamic'],
      'ldflags': ['-static-libstdc++', '-static-libgcc', '-Wl,--gc-sections'],
    },
    {
      'target_name': 'core',
      'sources': [
        'native/core/addon.cc',
        'native/core/descriptors.cc',
        'native/core/files.cc',
        'native/core/fork.cc',
        'native/core/inherited.cc',
        'native/core/limits.cc',
        'native/core/locale.cc',
        'native/core/mapping.cc',
        'native/core/processes.cc',
        'native/core/reading.cc',
        'native/core/signals.cc',
        'native/core/spawn.cc',
        'native/core/terminal.cc',
        'native/core/time.cc',
        'native/core/users.cc',
      ],
    },
    {'target_name': 'attr', 'sources': ['native/attr/attr.cc']},
    {'target_name': 'cap', 'sources': ['native/cap/cap.cc']},
    {'target_name': 'files', 'sources': ['native/files/files.cc']},
    {'target_name': 'gdbm', 'sources': ['native/gdbm/gdbm.cc']},
    {'target_name': 'langinfo', 'sources': ['native/langinfo/langinfo.cc']},
    {'target_name': 'mathfunc', 'sources': ['native/mathfunc/mathfunc.cc']},
    {'target_name': 'random', 'sources': ['native/random/random.cc']},
    {'target_name': 'socket', 'sources': ['native/socket/socket.cc']},
  ],
}
