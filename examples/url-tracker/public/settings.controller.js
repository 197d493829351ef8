// This tab has not moved to Lit yet. It is written as it was for Umbraco 8, and knows nothing of the bridge.
angular
  .module('umbraco')
  .controller(
    'UrlTracker.SettingsController',
    function ($scope, $http, localizationService, notificationsService, overlayService, umbRequestHelper) {
      var SETTINGS = 'backoffice/url-tracker/settings';

      function show(request) {
        return umbRequestHelper
          .resourcePromise(request, 'The settings could not be reached.')
          .then(function (settings) {
            $scope.settings = settings;
          });
      }

      function save(ignored) {
        return show($http.put(SETTINGS, { ignored: ignored }))
          .then(function () {
            return localizationService.localize('urlTracker_settingsSaved');
          })
          .then(function (text) {
            notificationsService.success(text);
          });
      }

      $scope.add = function () {
        localizationService.localize('urlTracker_ignore').then(function (title) {
          overlayService.open({
            title: title,
            view:
              Umbraco.Sys.ServerVariables.umbracoSettings.appPluginsPath + '/UrlTracker/ignore-dialog.html',
            submitButtonLabelKey: 'urlTracker_save',
            closeButtonLabelKey: 'urlTracker_cancel',
            submit: function (model) {
              var others = without(model.pattern);
              save(others.concat(model.pattern)).then(overlayService.close);
            },
            close: overlayService.close,
          });
        });
      };

      $scope.remove = function (pattern) {
        save(without(pattern));
      };

      function without(pattern) {
        return $scope.settings.ignored.filter(function (other) {
          return other !== pattern;
        });
      }

      show($http.get(SETTINGS));
    },
  );
